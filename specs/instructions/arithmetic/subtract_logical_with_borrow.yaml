name: SUBTRACT LOGICAL WITH BORROW
operation: subtract_logical_with_borrow
rule: >-
  The second unsigned operand and the borrow are subtracted from the first. The borrow is one when the
  condition code is 0 or 1.
cc: {0: zero and borrow, 1: not zero and borrow, 2: zero and no borrow, 3: not zero and no borrow}
reads: [cc]
restricted: []
instructions:
  SLBR:  {opcode: B999, format: RRE, facility: n3, operands: [R1 inout gr u32, R2 in gr u32]}
  SLBGR: {opcode: B989, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  SLB:   {opcode: E399, format: RXY-a, facility: n3, operands: [R1 inout gr u32, S2 in mem u32]}
  SLBG:  {opcode: E389, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
examples:
  - {insn: SLBR, in: [0, 0xFFFFFFFF], given: {cc: 1}, out: [0], cc: 0}
  - {insn: SLBR, in: [5, 5], given: {cc: 0}, out: [0xFFFFFFFF], cc: 1}
  - {insn: SLBGR, in: [5, 5], given: {cc: 3}, out: [0], cc: 2}
