name: PACK ASCII and PACK UNICODE
operation: pack_characters
rule: >-
  The last four bits of each character become a digit of a 16-byte packed number with the sign C. Of 32
  characters, the first is ignored.
restricted: [constrained]
instructions:
  PKA: {opcode: E9, format: SS-f, facility: etf-2, operands: [S1 out mem x128, S2 in mem u8*L2 longest=32]}
  PKU: {opcode: E1, format: SS-f, facility: etf-2, operands: [S1 out mem x128, S2 in mem u8*L2 longest=64 even]}
examples:
  - {insn: PKU, fields: {L2: 3}, in: [0x00310032], out: [0x12C]}
