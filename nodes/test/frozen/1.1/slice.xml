<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="line" type="xstring" value="between"/>
    <entry key="y" type="xstring" value="3"/>
    <entry key="x" type="xstring" value="4"/>
    <entry key="from_x" type="xstring" value="5"/>
    <entry key="from_y" type="xstring" value="6"/>
    <entry key="to_x" type="xstring" value="7"/>
    <entry key="to_y" type="xstring" value="8"/>
    <entry key="points" type="xstring" value="9"/>
    <config key="group_by">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="case"/>
        <entry key="1" type="xstring" value="b1"/>
    </config>
</config>
