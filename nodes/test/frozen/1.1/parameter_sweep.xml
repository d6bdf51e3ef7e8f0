<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="ranges" type="xstring" value="theta = 1 to 2%%00010b1 = 0.1, 0.2"/>
    <entry key="sampling" type="xstring" value="latin-hypercube"/>
    <entry key="samples" type="xstring" value="4"/>
    <entry key="seed" type="xstring" value="5"/>
    <entry key="problem" type="xstring" value="formula"/>
    <entry key="nx" type="xstring" value="7"/>
    <entry key="ny" type="xstring" value="8"/>
    <entry key="end_time" type="xstring" value="9"/>
    <entry key="scheme" type="xstring" value="lcd-mp5"/>
    <entry key="boundary" type="xstring" value="periodic/periodic/line-tied/driven"/>
    <config key="values">
        <config key="0">
            <entry key="name" type="xstring" value="b0"/>
            <entry key="value" type="xstring" value="2"/>
        </config>
        <config key="1">
            <entry key="name" type="xstring" value="r"/>
            <entry key="value" type="xstring" value="hypot(x, y)"/>
        </config>
    </config>
    <entry key="measures" type="xstring" value="wave = mode(v, 1)%%00010peak = max(rho)"/>
    <entry key="action" type="xstring" value="export"/>
    <entry key="threads" type="xstring" value="15"/>
    <entry key="use_checkpoints" type="xboolean" value="false"/>
    <entry key="checkpoint" type="xstring" value="kept"/>
    <entry key="cases_file" type="xstring" value="a.csv"/>
    <entry key="overwrite" type="xboolean" value="true"/>
    <entry key="results_file" type="xstring" value="b.csv"/>
    <entry key="slices" type="xstring" value="along-y"/>
    <entry key="slice_at" type="xstring" value="22"/>
    <entry key="histories" type="xboolean" value="true"/>
    <entry key="states" type="xboolean" value="true"/>
</config>
