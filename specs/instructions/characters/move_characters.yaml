name: MOVE (character)
operation: move_characters
rule: >-
  The second operand is copied to the first, one byte at a time from left to right, so an overlap repeats
  bytes.
restricted: [constrained]
instructions:
  MVC: {opcode: D2, format: SS-a, facility: base, operands: [S1 out mem u8*L, S2 in mem u8*L]}
examples:
  - {insn: MVC, fields: {L: 2}, in: [0xC1C2C3], out: [0xC1C2C3]}
