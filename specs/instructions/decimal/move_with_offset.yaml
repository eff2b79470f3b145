name: MOVE WITH OFFSET
operation: move_with_offset
rule: >-
  The second operand is put to the left of the last four bits of the first. It goes from right to left, and each
  byte is stored as soon as its digits are fetched. Zeros fill what is left.
restricted: [constrained]
instructions:
  MVO: {opcode: F1, format: SS-b, facility: base, operands: [S1 inout mem u8*L1, S2 in mem u8*L2]}
examples:
  - {insn: MVO, fields: {L1: 3, L2: 2}, in: [0x7788990C, 0x123456], out: [0x0123456C]}
