<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="Cooling" instantiationToken="cooling">
  <CoSimulation modelIdentifier="cooling" canHandleVariableCommunicationStepSize="true"/>
  <DefaultExperiment startTime="0" stopTime="60" stepSize="1"/>
  <ModelVariables>
    <Float64 name="k" valueReference="0" causality="parameter" variability="fixed" start="0.05" min="0"/>
    <Float64 name="ambient" valueReference="1" causality="parameter" variability="fixed" start="20"/>
    <Float64 name="body.start" valueReference="2" causality="parameter" variability="fixed" start="95"/>
    <Float64 name="body.T" valueReference="3" causality="output"/>
    <Float64 name="halfLife" valueReference="4" causality="calculatedParameter" variability="fixed"/>
    <Boolean name="euler" valueReference="5" causality="parameter" variability="fixed" start="false"/>
    <Float64 name="time" valueReference="6" causality="independent"/>
  </ModelVariables>
  <ModelStructure>
    <Output valueReference="3"/>
  </ModelStructure>
</fmiModelDescription>
