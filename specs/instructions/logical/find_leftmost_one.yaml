name: FIND LEFTMOST ONE
operation: find_leftmost_one
rule: >-
  The even register gets the number of the leftmost one bit of the second operand, or 64 if there is none. The
  odd register gets the operand without that bit.
cc: {0: no one bit, 2: one bit found}
restricted: []
instructions:
  FLOGR: {opcode: B983, format: RRE, facility: ext-imm, operands: [R1 out pair u128, R2 in gr u64]}
examples:
  - {insn: FLOGR, in: [0x15], out: [0x3B0000000000000005], cc: 2}
  - {insn: FLOGR, in: [0], out: [0x400000000000000000], cc: 0}
