// Package hugepages asks Linux to back the start of the heap with huge pages. It does so on being imported.
//
// A check of one spec touches a few megabytes once. In a virtual machine, as on most CI services, faulting those in 4 kB at a time
// takes a third of the run. Half of them belong to other packages' initialisers, so this cannot wait for main. Go initialises
// packages in the order of their paths once their imports are ready, which is why this one imports so little.
package hugepages
