<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="mhd" path="/community" name="MHD" icon="org/mhdnodes/nodes/solver/icon.png"
              description="Two-dimensional magnetohydrodynamics"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.initial.InitialConditionNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.solver.SolverNodeFactory"
          after="org.mhdnodes.nodes.initial.InitialConditionNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.norms.NormsNodeFactory"
          after="org.mhdnodes.nodes.solver.SolverNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.slice.SliceNodeFactory"
          after="org.mhdnodes.nodes.norms.NormsNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.plot.PlotNodeFactory"
          after="org.mhdnodes.nodes.slice.SliceNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.derived.DerivedQuantitiesNodeFactory"
          after="org.mhdnodes.nodes.plot.PlotNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.measure.MeasureNodeFactory"
          after="org.mhdnodes.nodes.derived.DerivedQuantitiesNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.growth.GrowthRateNodeFactory"
          after="org.mhdnodes.nodes.measure.MeasureNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.spectrum.SpectrumNodeFactory"
          after="org.mhdnodes.nodes.growth.GrowthRateNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.convergence.ConvergenceNodeFactory"
          after="org.mhdnodes.nodes.spectrum.SpectrumNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.vtk.VtkWriterNodeFactory"
          after="org.mhdnodes.nodes.convergence.ConvergenceNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.sweep.ParameterSweepNodeFactory"
          after="org.mhdnodes.nodes.vtk.VtkWriterNodeFactory"/>
    <node category-path="/community/mhd" factory-class="org.mhdnodes.nodes.reader.StateReaderNodeFactory"
          after="org.mhdnodes.nodes.sweep.ParameterSweepNodeFactory"/>
  </extension>
  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.mhdnodes.nodes.SignificantDigits"
               factoryClass="org.mhdnodes.nodes.SignificantDigits$Factory"/>
  </extension>
</plugin>
