name: BRANCH AND SAVE
operation: branch_and_save
rule: >-
  The address of the next instruction goes to the first operand, and the branch is taken. In the 24- and
  31-bit modes the link fills bits 32-63, with bit 32 one in the 31-bit mode. Register 0 as the target means
  no branch.
restricted: [constrained]
instructions:
  BASR:  {opcode: 0D, format: RR, facility: base, operands: [R1 out gr u64, R2 in target]}
  BAS:   {opcode: 4D, format: RX-a, facility: base, operands: [R1 out gr u64, S2 in target]}
  BRAS:  {opcode: A75, format: RI-b, facility: base, operands: [R1 out gr u64, RI2 in target]}
  BRASL: {opcode: C05, format: RIL-b, facility: n3, operands: [R1 out gr u64, RI2 in target]}
examples:
  - {insn: BRASL, in: [0x21000], out: [0x20006], then: {ia: 0x21000}}
  - {insn: BASR, in: [0x21000], mode: 31, given: {r2: -1}, out: [0xFFFFFFFF80020002]}
  - {insn: BAS, in: [0x21000], mode: 24, given: {r2: -1}, out: [0xFFFFFFFF00020004]}
