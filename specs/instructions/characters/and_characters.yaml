name: AND (character)
operation: and_characters
rule: >-
  Each byte of the first operand is replaced by its AND with the same byte of the second, one byte at a time
  from left to right.
cc: {0: zero, 1: not zero}
restricted: [constrained]
instructions:
  NC: {opcode: D4, format: SS-a, facility: base, operands: [S1 inout mem u8*L, S2 in mem u8*L]}
examples:
  - {insn: NC, fields: {L: 1}, in: [0x0F0F, 0x3C00], out: [0x0C00], cc: 1}
