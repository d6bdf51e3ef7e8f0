<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="end_time" type="xstring" value="2"/>
    <entry key="snapshot_every" type="xstring" value="3"/>
    <entry key="history_every" type="xstring" value="4"/>
    <entry key="scheme" type="xstring" value="pccu"/>
    <entry key="theta" type="xstring" value="1.5"/>
    <entry key="cfl" type="xstring" value="0.4"/>
    <entry key="correction" type="xboolean" value="false"/>
    <entry key="safeguards" type="xboolean" value="false"/>
    <entry key="gamma" type="xstring" value="8"/>
    <entry key="boundary" type="xstring" value="reflecting"/>
    <entry key="derive_db1_dx" type="xboolean" value="true"/>
    <entry key="keep_last_good" type="xboolean" value="true"/>
    <entry key="use_checkpoints" type="xboolean" value="false"/>
    <entry key="checkpoint" type="xstring" value="kept"/>
    <entry key="checkpoint_seconds" type="xstring" value="11"/>
    <entry key="threads" type="xstring" value="12"/>
    <entry key="kernel" type="xstring" value="plain"/>
</config>
