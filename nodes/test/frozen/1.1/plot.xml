<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="columns">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="p"/>
        <entry key="1" type="xstring" value="rho"/>
    </config>
    <entry key="kind" type="xstring" value="map"/>
    <config key="group_by">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="case"/>
        <entry key="1" type="xstring" value="b1"/>
    </config>
    <entry key="last_only" type="xboolean" value="true"/>
    <entry key="overlay" type="xstring" value="contours"/>
    <entry key="levels" type="xstring" value="7"/>
    <entry key="palette" type="xstring" value="grey"/>
    <entry key="against" type="xstring" value="x"/>
    <entry key="x_scale" type="xstring" value="linear"/>
    <entry key="style" type="xstring" value="both"/>
    <entry key="layout" type="xstring" value="panels"/>
    <entry key="scale" type="xstring" value="log"/>
    <entry key="same_range" type="xboolean" value="false"/>
    <entry key="min" type="xstring" value="15"/>
    <entry key="max" type="xstring" value="16"/>
    <entry key="x_min" type="xstring" value="17"/>
    <entry key="x_max" type="xstring" value="18"/>
    <entry key="y_min" type="xstring" value="19"/>
    <entry key="y_max" type="xstring" value="20"/>
    <entry key="title" type="xstring" value="A title"/>
    <entry key="width" type="xstring" value="500"/>
    <entry key="height" type="xstring" value="400"/>
    <entry key="file" type="xstring" value="a.svg"/>
    <entry key="overwrite" type="xboolean" value="true"/>
</config>
