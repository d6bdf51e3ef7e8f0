<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="mhd" label="MHD Nodes">
    <description>Magnetohydrodynamics for KNIME Analytics Platform.</description>
  </category-def>
  <feature id="org.mhdnodes.feature" version="@version@" url="features/org.mhdnodes.feature_@version@.jar">
    <category name="mhd"/>
  </feature>
</site>
