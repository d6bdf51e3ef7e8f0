<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="ranges" type="xstring" value="theta = 1 to 2"/>
    <entry key="sampling" type="xstring" value="latin-hypercube"/>
    <entry key="samples" type="xstring" value="4"/>
    <entry key="seed" type="xstring" value="5"/>
    <entry key="problem" type="xstring" value="formula"/>
    <entry key="nx" type="xstring" value="7"/>
    <entry key="ny" type="xstring" value="8"/>
    <entry key="end_time" type="xstring" value="9"/>
    <entry key="scheme" type="xstring" value="pccu"/>
    <config key="values">
        <config key="0">
            <entry key="name" type="xstring" value="b0"/>
            <entry key="value" type="xstring" value="2"/>
        </config>
    </config>
    <entry key="action" type="xstring" value="export"/>
    <entry key="threads" type="xstring" value="12"/>
    <entry key="use_checkpoints" type="xboolean" value="false"/>
    <entry key="checkpoint" type="xstring" value="kept"/>
    <entry key="cases_file" type="xstring" value="a.csv"/>
    <entry key="overwrite" type="xboolean" value="true"/>
    <entry key="results_file" type="xstring" value="b.csv"/>
    <entry key="slices" type="xstring" value="along-y"/>
    <entry key="slice_at" type="xstring" value="17"/>
    <entry key="histories" type="xboolean" value="true"/>
    <entry key="states" type="xboolean" value="true"/>
</config>
