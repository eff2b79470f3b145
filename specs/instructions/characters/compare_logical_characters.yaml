name: COMPARE LOGICAL (character)
operation: compare_characters
rule: >-
  The operands are compared as unsigned bytes, from left to right.
cc: {0: equal, 1: first operand low, 2: first operand high}
restricted: [constrained]
instructions:
  CLC: {opcode: D5, format: SS-a, facility: base, operands: [S1 in mem u8*L, S2 in mem u8*L]}
examples:
  - {insn: CLC, fields: {L: 2}, in: [0x0180FF, 0x018100], cc: 1}
  - {insn: CLC, fields: {L: 0}, in: [0x80, 0x7F], cc: 2}
