<?xml version="1.0"?>
<opsa-mef>
  <model-data>
    <define-house-event name="on-mains"><constant value="false"/></define-house-event>
    <define-parameter name="pump-rate">
      <label>From the plant's records</label>
      <lognormal-deviate><float value="2e-5"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-parameter>
    <define-parameter name="t" unit="hours"><int value="720"/></define-parameter>
    <define-parameter name="drift" unit="fit"><float value="4000"/></define-parameter>
    <define-basic-event name="power">
      <GLM><float value="0.01"/><float value="1e-4"/><float value="0.05"/><system-mission-time/></GLM>
    </define-basic-event>
    <define-basic-event name="diesel">
      <periodic-test>
        <float value="1e-5"/><parameter name="t"/><div><parameter name="t"/><int value="2"/></div>
        <system-mission-time/>
      </periodic-test>
    </define-basic-event>
    <define-basic-event name="sensor-1">
      <exponential><parameter name="drift"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="sensor_1"><float value="0.3"/></define-basic-event>
    <define-basic-event name="spare"/>
  </model-data>
</opsa-mef>
