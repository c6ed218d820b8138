<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE opsa-mef>
<!-- A pumping station, made up to hold most of what the format can say. -->
<opsa-mef name="station">
  <label>Pumping station &amp; its alarm</label>
  <define-fault-tree name="water">
    <define-gate name="no-flow">
      <label>No water reaches the tank</label>
      <attributes><attribute name="class" value="hazard"/></attributes>
      <or>
        <atleast min="2">
          <basic-event name="pump-a"/>
          <basic-event name="pump-b"/>
          <basic-event name="pump-c"/>
        </atleast>
        <gate name="east.blocked"/>
        <gate name="water.west.blocked"/>
        <and>
          <not><house-event name="on-mains"/></not>
          <event name="diesel"/>
        </and>
      </or>
    </define-gate>
    <define-component name="east" role="private">
      <define-gate name="blocked">
        <and><event name="valve"/><event name="power" type="basic-event"/></and>
      </define-gate>
      <define-basic-event name="valve">
        <label>Vanne fermée, côté est</label>
        <float value="2.000000e-002"/>
      </define-basic-event>
    </define-component>
    <define-component name="west" role="private">
      <define-gate name="blocked">
        <and><event name="valve"/><event name="power"/></and>
      </define-gate>
      <define-basic-event name="valve">
        <Weibull>
          <float value="5e4"/><float value="1.5"/><float value="100"/><system-mission-time/>
        </Weibull>
      </define-basic-event>
    </define-component>
    <define-CCF-group name="pumps" model="MGL">
      <members>
        <basic-event name="pump-a"/><basic-event name="pump-b"/><basic-event name="pump-c"/>
      </members>
      <distribution>
        <exponential><parameter name="pump-rate"/><system-mission-time/></exponential>
      </distribution>
      <factors>
        <factor level="2"><float value="0.1"/></factor>
        <factor level="3"><float value="0.25"/></factor>
      </factors>
    </define-CCF-group>
  </define-fault-tree>
  <define-fault-tree name="alarm">
    <define-gate name="sensors-disagree">
      <xor><basic-event name="sensor-1"/><basic-event name="sensor_1"/></xor>
    </define-gate>
  </define-fault-tree>
</opsa-mef>
