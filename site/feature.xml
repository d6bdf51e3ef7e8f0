<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mhdnodes.feature" label="MHD Nodes for KNIME" version="@version@" provider-name="MHD Nodes">
  <description>Two-dimensional ideal magnetohydrodynamics: pose a problem, solve it, sweep its parameters, and plot
the results. Needs KNIME Analytics Platform 5.8 or later.</description>
  <plugin id="org.mhdnodes" version="@version@" unpack="false"/>
</feature>
