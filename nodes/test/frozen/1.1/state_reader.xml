<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="file" type="xstring" value="a.pvd"/>
    <entry key="gamma" type="xstring" value="3"/>
    <entry key="boundary" type="xstring" value="periodic/periodic/line-tied/driven"/>
    <entry key="field_units" type="xstring" value="gaussian"/>
    <entry key="header" type="xstring" value="time x y rho u v w p b1 b2 b3"/>
    <entry key="encoding" type="xstring" value="ISO-8859-1"/>
</config>
