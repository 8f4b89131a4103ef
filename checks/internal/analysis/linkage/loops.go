package linkage

import (
	"cmp"
	"math/big"
	"slices"
)

// A passage is a joint crossed on the way round a loop, from its first link to its second or back.
type passage struct {
	joint int
	sign  float64
}

// A spanningTree holds, for each link, the joint toward the root on a shortest path.
type spanningTree struct {
	toRoot []int
	depth  []int
}

func (m *Mechanism) across(joint, link int) int {
	ends := m.Joints[joint].Links
	return ends[0] + ends[1] - link
}

func (m *Mechanism) leaving(joint, link int) passage {
	if m.Joints[joint].Links[0] == link {
		return passage{joint, 1}
	}
	return passage{joint, -1}
}

func (m *Mechanism) jointsOfLinks() [][]int {
	jointsOf := make([][]int, len(m.Links))
	for i, j := range m.Joints {
		for _, link := range j.Links {
			jointsOf[link] = append(jointsOf[link], i)
		}
	}
	return jointsOf
}

func (m *Mechanism) treeFrom(root int, jointsOf [][]int) spanningTree {
	t := spanningTree{slices.Repeat([]int{-1}, len(m.Links)), make([]int, len(m.Links))}
	for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
		for _, joint := range jointsOf[queue[0]] {
			if next := m.across(joint, queue[0]); next != root && t.toRoot[next] < 0 {
				t.toRoot[next], t.depth[next] = joint, t.depth[queue[0]]+1
				queue = append(queue, next)
			}
		}
	}
	return t
}

// closedBy returns the loop that a joint outside the tree makes with it.
func (m *Mechanism) closedBy(joint int, t spanningTree) []passage {
	var down, up []passage
	for a, b := m.Joints[joint].Links[0], m.Joints[joint].Links[1]; a != b; {
		if t.depth[a] > t.depth[b] {
			parent := m.across(t.toRoot[a], a)
			down = append(down, m.leaving(t.toRoot[a], parent))
			a = parent
		} else {
			up = append(up, m.leaving(t.toRoot[b], b))
			b = m.across(t.toRoot[b], b)
		}
	}
	slices.Reverse(down)
	return slices.Concat(down, []passage{{joint, 1}}, up)
}

// loops returns a shortest set of independent loops, shortest first, by Horton's method.
func (m *Mechanism) loops() (loops [][]passage) {
	jointsOf := m.jointsOfLinks()
	var candidates [][]passage
	for root := range m.Links {
		t := m.treeFrom(root, jointsOf)
		for i, j := range m.Joints {
			if t.toRoot[j.Links[0]] != i && t.toRoot[j.Links[1]] != i {
				candidates = append(candidates, m.closedBy(i, t))
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b []passage) int { return cmp.Compare(len(a), len(b)) })

	// A loop is new if no sum of earlier ones, modulo 2, has the same joints.
	reduced := map[int]*big.Int{}
	for _, loop := range candidates {
		if len(loops) == m.loopCount() {
			break
		}
		joints := new(big.Int)
		for _, p := range loop {
			joints.SetBit(joints, p.joint, 1)
		}
		for reduced[joints.BitLen()] != nil {
			joints.Xor(joints, reduced[joints.BitLen()])
		}
		if joints.Sign() != 0 {
			reduced[joints.BitLen()] = joints
			loops = append(loops, loop)
		}
	}
	return loops
}

func (m *Mechanism) loopCount() int { return len(m.Joints) - (len(m.Links) - 1) }
