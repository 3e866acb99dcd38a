# The build runs this, and saves the bytecode of the functions that it has used. Any other function
# is compiled when it is first called. Bytecode that a run does not use still costs it time to load,
# so this holds only what most scripts do. Its argument is a scratch folder. kN, m, s.
cd [lindex $argv 0]
logFile notes.txt -noEcho
proc advance args {
    if {[analyze {*}$args] != 0} { error "no convergence at [getTime]" }
}
proc startAnalysis {type args} {
    wipeAnalysis
    constraints Transformation
    numberer RCM
    system BandGeneral
    test NormDispIncr 1e-8 30
    algorithm Newton
    integrator {*}$args
    analysis $type
}
proc readRecord {name} {
    set file [open $name]
    set lines [split [read $file] \n]
    close $file
    regexp {DT= *([0-9.]+)} [lindex $lines 0] -> step
    return [list $step [concat {*}[lrange $lines 1 end]]]
}
set file [open record.txt w]
puts $file "DT= 0.01"
foreach i {0 1 2 3} { puts $file [format "%d %.8g" $i [expr sqrt($i)/2.0]] }
close $file

# Gravity, modes, a motion and a push, on a frame whose top left node is 11.
proc loadFrame {load} {
    pattern Plain 1 Linear { load 11 {*}$load }
    startAnalysis Static LoadControl 0.5
    advance 2
    loadConst -time 0.0
    lassign [eigen 1] lambda
    rayleigh [expr {0.05*sqrt($lambda)}] 0 0.002 0
    lassign [readRecord record.txt] step values
    timeSeries Path 2 -dt $step -values $values -factor 9.81
    pattern UniformExcitation 2 1 -accel 2
    recorder Node -file top.out -precision 8 -time -node 11 -dof 1 disp
    recorder EnvelopeElement -file column.out -ele 1 globalForce
    startAnalysis Transient Newmark 0.5 0.25
    advance 5 $step
    loadConst -time 0.0
    pattern Plain 3 Linear { load 11 1.0 {*}[lrange $load 1 end] }
    startAnalysis Static DisplacementControl 11 1 0.005
    for {set i 0} {$i < 6} {incr i} {
        advance 1
        set sway($i) [expr {max(abs([nodeDisp 11 1]), 0.0)}]
    }
    wipe
}
proc defineSection {args} {
    uniaxialMaterial Concrete01 1 -39e3 -0.0035 -25e3 -0.03
    uniaxialMaterial Concrete02 2 -30e3 -0.002 -8e3 -0.012 0.1 2.1e3 0.6e6
    uniaxialMaterial Steel02 3 460e3 200e6 0.015 18 0.925 0.15
    section Fiber 1 {*}$args {
        patch rect 1 6 4 -0.2 -0.2 0.2 0.2
        patch rect 2 6 2 -0.2 0.2 0.2 0.25
        foreach y {-0.2 0.2} { layer straight 3 3 5e-4 $y -0.2 $y 0.2 }
    }
}

model basic -ndm 2 -ndf 3
foreach {tag x y} {1 0 0 2 5 0 3 5 0 11 0 3 12 5 3} { node $tag $x $y }
fix 1 1 1 1; fix 2 1 1 1
mass 11 20.0 20.0 0.0; mass 12 20.0 20.0 0.0
defineSection
uniaxialMaterial IMKBilin 4 2e5 0.03 0.17 0.4 300 1.1 0.4 0.03 0.17 0.4 300 1.1 0.4 1.2 1.2 1.2 1 1 1 1 1
geomTransf PDelta 1; geomTransf Corotational 2; geomTransf Linear 3
element forceBeamColumn 1 1 11 1 "Lobatto 1 4"
element dispBeamColumn 2 11 12 3 1 2
element elasticBeamColumn 3 3 12 0.06 200e6 1e-3 3
element zeroLength 4 2 3 -mat 4 -dir 6
equalDOF 2 3 1 2
pattern Plain 4 Linear { eleLoad -ele 2 -type -beamUniform -5.0 }
loadFrame {0 -1.0 0}

model basic -ndm 3 -ndf 6
set corners {0 0 5 0 5 4 0 4}
defineSection -GJ 4e4
geomTransf PDelta 1 1 0 0; geomTransf Linear 2 0 0 1
foreach {x y} $corners {
    incr n
    node $n $x $y 0.0
    node [expr {10 + $n}] $x $y 3.0 -mass 10.0 10.0 0 0 0 0
    element forceBeamColumn $n $n [expr {10 + $n}] 1 "Lobatto 1 4"
    lappend floor [expr {10 + $n}]
}
fixZ 0.0 1 1 1 1 1 1
element dispBeamColumn 5 11 12 3 1 2
section ElasticMembranePlateSection 2 30e6 0.2 0.15 2.5
element ShellMITC4 6 {*}$floor 2
loadFrame {0 0 -1.0 0 0 0}
