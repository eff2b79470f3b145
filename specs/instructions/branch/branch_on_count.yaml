name: BRANCH ON COUNT
operation: branch_on_count
rule: >-
  One is subtracted from the first operand, and the branch is taken unless the result is zero. The target is
  formed before the subtraction. Register 0 as the target means no branch.
restricted: [constrained]
instructions:
  BCTR:  {opcode: 06, format: RR, facility: base, operands: [R1 inout gr u32, R2 in target]}
  BCTGR: {opcode: B946, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in target]}
  BCT:   {opcode: 46, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in target]}
  BCTG:  {opcode: E346, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in target]}
  BRCT:  {opcode: A76, format: RI-b, facility: base, operands: [R1 inout gr u32, RI2 in target]}
  BRCTG: {opcode: A77, format: RI-b, facility: zarch, operands: [R1 inout gr u64, RI2 in target]}
  BRCTH: {opcode: CC6, format: RIL-b, facility: high-word, operands: [R1 inout gr u32@0, RI2 in target]}
examples:
  - {insn: BCT, in: [1, 0x21000], out: [0], then: {ia: 0x20004}}
  - {insn: BRCT, in: [0, 0x21000], out: [0xFFFFFFFF], then: {ia: 0x21000}}
  - {insn: BCTGR, fields: {R2: 0}, given: {r2: 5}, out: [4], then: {ia: 0x20004}}
