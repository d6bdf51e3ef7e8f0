<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="group_by">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="case"/>
        <entry key="1" type="xstring" value="b1"/>
    </config>
</config>
