# column.1.state is this model after analyze 30 0.02, in format 1. Later releases must open it.
# It has the state of kernels: fibres with their memos, a hinge, and beams of each kind.
model basic -ndm 2 -ndf 3
node 0 0.0 0.0
fix 0 1 1 1
for {set i 1} {$i <= 8} {incr i} { node $i 0.0 [expr {0.4*($i - 1)}] }
mass 8 8.0 8.0 0.0
equalDOF 0 1 1 2
uniaxialMaterial Steel02 1 400e3 200e6 0.015 18 0.925 0.15
uniaxialMaterial Concrete02 2 -30e3 -0.002 -20e3 -0.02 0.1 0.0 1e6
uniaxialMaterial IMKBilin 3 1e5 0.03 0.17 0.4 140 1.3 0.4 0.03 0.17 0.4 140 1.3 0.4 1.2 1.2 1.2 1 1 1 1 1
uniaxialMaterial Elastic 4 1e6
section Fiber 1 { patch rect 2 4 1 -0.2 -0.2 0.2 0.2; layer straight 1 2 7e-4 -0.16 0 0.16 0 }
section Aggregator 2 4 Vy -section 1
geomTransf PDelta 1
element zeroLength 1 0 1 -mat 3 -dir 6
element forceBeamColumn 2 1 2 3 2 1
element dispBeamColumn 3 2 3 2 1 1
for {set i 4} {$i <= 8} {incr i} { element elasticBeamColumn $i [expr {$i - 1}] $i 0.16 3e7 2e-3 1 }
timeSeries Trig 1 0.0 10.0 0.5
pattern Plain 1 1 { load 8 45.0 0 0 }
pattern Plain 2 Constant { load 8 0 -200.0 0 }
rayleigh 0.5 0 0 0.002
constraints Transformation
test NormDispIncr 1e-11 50
algorithm NewtonLineSearch
integrator Newmark 0.5 0.25
analysis Transient
database File column
