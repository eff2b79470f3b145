name: ADD LOGICAL WITH CARRY
operation: add_logical_with_carry
rule: >-
  The unsigned operands and the carry are added. The carry is one when the condition code is 2 or 3.
cc: {0: zero and no carry, 1: not zero and no carry, 2: zero and carry, 3: not zero and carry}
reads: [cc]
restricted: []
instructions:
  ALCR:  {opcode: B998, format: RRE, facility: n3, operands: [R1 inout gr u32, R2 in gr u32]}
  ALCGR: {opcode: B988, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  ALC:   {opcode: E398, format: RXY-a, facility: n3, operands: [R1 inout gr u32, S2 in mem u32]}
  ALCG:  {opcode: E388, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
examples:
  - {insn: ALCR, in: [0xFFFFFFFF, 0], given: {cc: 2}, out: [0], cc: 2}
  - {insn: ALCR, in: [1, 2], given: {cc: 1}, out: [3], cc: 1}
  - {insn: ALCGR, in: [-1, -1], given: {cc: 3}, out: [-1], cc: 3}
