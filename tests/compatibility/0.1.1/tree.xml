<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="no-flow">
      <label>No water reaches the core.</label>
      <or><gate name="both-pumps"/><basic-event name="valve"/></or>
    </define-gate>
    <define-gate name="both-pumps">
      <and><basic-event name="pump-a"/><basic-event name="pump-b"/></and>
    </define-gate>
    <define-gate name="one-pump">
      <xor><basic-event name="pump-a"/><basic-event name="pump-b"/></xor>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="valve"><float value="0.01"/></define-basic-event>
    <define-basic-event name="pump-a"><float value="0.1"/></define-basic-event>
    <define-basic-event name="pump-b"><exponential><float value="1e-3"/><system-mission-time/></exponential></define-basic-event>
  </model-data>
</opsa-mef>
