<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="problem" type="xstring" value="formula"/>
    <config key="parameters">
        <config key="0">
            <entry key="name" type="xstring" value="b0"/>
            <entry key="value" type="xstring" value="2"/>
        </config>
        <config key="1">
            <entry key="name" type="xstring" value="r"/>
            <entry key="value" type="xstring" value="hypot(x, y)"/>
        </config>
    </config>
    <entry key="rho" type="xstring" value="4"/>
    <entry key="p" type="xstring" value="5"/>
    <entry key="u" type="xstring" value="6"/>
    <entry key="v" type="xstring" value="7"/>
    <entry key="w" type="xstring" value="8"/>
    <entry key="b1" type="xstring" value="9"/>
    <entry key="b2" type="xstring" value="10"/>
    <entry key="b3" type="xstring" value="11"/>
    <entry key="az" type="xstring" value="12"/>
    <config key="names">
        <config key="0">
            <entry key="name" type="xstring" value="b0"/>
            <entry key="value" type="xstring" value="2"/>
        </config>
        <config key="1">
            <entry key="name" type="xstring" value="r"/>
            <entry key="value" type="xstring" value="hypot(x, y)"/>
        </config>
    </config>
    <entry key="left_rho" type="xstring" value="14"/>
    <entry key="right_rho" type="xstring" value="15"/>
    <entry key="left_p" type="xstring" value="16"/>
    <entry key="right_p" type="xstring" value="17"/>
    <entry key="left_u" type="xstring" value="18"/>
    <entry key="right_u" type="xstring" value="19"/>
    <entry key="left_v" type="xstring" value="20"/>
    <entry key="right_v" type="xstring" value="21"/>
    <entry key="left_w" type="xstring" value="22"/>
    <entry key="right_w" type="xstring" value="23"/>
    <entry key="left_b2" type="xstring" value="24"/>
    <entry key="right_b2" type="xstring" value="25"/>
    <entry key="left_b3" type="xstring" value="26"/>
    <entry key="right_b3" type="xstring" value="27"/>
    <entry key="tube_b1" type="xstring" value="28"/>
    <entry key="direction" type="xstring" value="y"/>
    <entry key="jump" type="xstring" value="30"/>
    <entry key="nx" type="xstring" value="31"/>
    <entry key="ny" type="xstring" value="32"/>
    <entry key="x_min" type="xstring" value="33"/>
    <entry key="x_max" type="xstring" value="34"/>
    <entry key="y_min" type="xstring" value="35"/>
    <entry key="y_max" type="xstring" value="36"/>
    <entry key="boundary" type="xstring" value="periodic/periodic/line-tied/driven"/>
    <entry key="gamma" type="xstring" value="38"/>
    <entry key="end_time" type="xstring" value="39"/>
    <entry key="time" type="xstring" value="40"/>
    <entry key="gravity_x" type="xstring" value="41"/>
    <entry key="gravity_y" type="xstring" value="42"/>
    <entry key="viscosity" type="xstring" value="43"/>
    <entry key="resistivity" type="xstring" value="44"/>
    <entry key="conductivity" type="xstring" value="45"/>
    <entry key="heating" type="xstring" value="0.1 * rho"/>
    <entry key="tracers" type="xstring" value="dye = x"/>
</config>
