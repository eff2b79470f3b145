name: BRANCH AND LINK
operation: branch_and_link
rule: >-
  As BRANCH AND SAVE, but in the 24-bit mode bits 32-39 of the link hold the instruction length in halfwords,
  the condition code and the program mask.
reads: [cc, program-mask]
restricted: [constrained]
instructions:
  BALR: {opcode: 05, format: RR, facility: base, operands: [R1 out gr u64, R2 in target]}
  BAL:  {opcode: 45, format: RX-a, facility: base, operands: [R1 out gr u64, S2 in target]}
examples:
  - {insn: BALR, in: [0x21000], given: {psw: 0x00010C0000000000, cc: 1, r2: 0}, out: [0x5C020002]}
  - {insn: BAL, in: [0x21000], mode: 31, given: {r2: 0}, out: [0x80020004]}
