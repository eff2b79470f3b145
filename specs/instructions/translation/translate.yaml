name: TRANSLATE
operation: translate
rule: >-
  Each byte, from left to right, is replaced by the entry that it selects in the second operand. Only those
  entries are accessed.
recipe: translate
restricted: [constrained]
instructions:
  TR: {opcode: DC, format: SS-a, facility: base, operands: [S1 inout mem x8*L, S2 in mem x8*?]}
examples:
  - {insn: TR, fields: {L: 2}, in: [0x020001, 0xC1C2C3], out: [0xC3C1C2]}
