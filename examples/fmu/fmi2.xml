<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Cooling" guid="cooling">
  <CoSimulation modelIdentifier="cooling" canHandleVariableCommunicationStepSize="true"/>
  <DefaultExperiment startTime="0" stopTime="60" stepSize="1"/>
  <ModelVariables>
    <ScalarVariable name="k" valueReference="0" causality="parameter" variability="fixed"><Real start="0.05" min="0"/></ScalarVariable>
    <ScalarVariable name="ambient" valueReference="1" causality="parameter" variability="fixed"><Real start="20"/></ScalarVariable>
    <ScalarVariable name="body.start" valueReference="2" causality="parameter" variability="fixed"><Real start="95"/></ScalarVariable>
    <ScalarVariable name="body.T" valueReference="3" causality="output"><Real/></ScalarVariable>
    <ScalarVariable name="halfLife" valueReference="4" causality="calculatedParameter" variability="fixed"><Real/></ScalarVariable>
    <ScalarVariable name="euler" valueReference="5" causality="parameter" variability="fixed"><Boolean start="false"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="4"/></Outputs>
  </ModelStructure>
</fmiModelDescription>
