name: EXCLUSIVE OR (character)
operation: xor_characters
rule: >-
  Each byte of the first operand is replaced by its EXCLUSIVE OR with the same byte of the second, one byte at
  a time from left to right.
cc: {0: zero, 1: not zero}
restricted: [constrained]
instructions:
  XC: {opcode: D7, format: SS-a, facility: base, operands: [S1 inout mem u8*L, S2 in mem u8*L]}
examples:
  - {insn: XC, fields: {L: 1}, in: [0x0F0F, 0x3C00], out: [0x330F], cc: 1}
