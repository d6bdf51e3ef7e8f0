<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="end_time" type="xstring" value="2"/>
    <entry key="snapshot_every" type="xstring" value="3"/>
    <entry key="measures" type="xstring" value="wave = mode(v, 1)%%00010peak = max(rho)"/>
    <entry key="history_every" type="xstring" value="5"/>
    <entry key="scheme" type="xstring" value="lcd-mp5"/>
    <entry key="theta" type="xstring" value="1.5"/>
    <entry key="cfl" type="xstring" value="0.4"/>
    <entry key="correction" type="xboolean" value="false"/>
    <entry key="safeguards" type="xboolean" value="false"/>
    <entry key="gamma" type="xstring" value="11"/>
    <entry key="boundary" type="xstring" value="periodic/periodic/line-tied/driven"/>
    <entry key="derive_db1_dx" type="xboolean" value="true"/>
    <entry key="gravity_x" type="xstring" value="14"/>
    <entry key="gravity_y" type="xstring" value="15"/>
    <entry key="viscosity" type="xstring" value="16"/>
    <entry key="resistivity" type="xstring" value="17"/>
    <entry key="conductivity" type="xstring" value="18"/>
    <entry key="heating" type="xstring" value="0.1 * rho"/>
    <entry key="tracers" type="xstring" value="dye = x"/>
    <entry key="keep_last_good" type="xboolean" value="true"/>
    <entry key="use_checkpoints" type="xboolean" value="false"/>
    <entry key="checkpoint" type="xstring" value="kept"/>
    <entry key="checkpoint_seconds" type="xstring" value="24"/>
    <entry key="threads" type="xstring" value="25"/>
    <entry key="kernel" type="xstring" value="plain"/>
</config>
