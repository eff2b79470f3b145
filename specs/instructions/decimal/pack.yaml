name: PACK
operation: pack
rule: >-
  The halves of the last byte change places, and the right halves of the others are put two to a byte. It goes
  from right to left, and each byte is stored as soon as its digits are fetched. Zeros fill what is left.
restricted: [constrained]
instructions:
  PACK: {opcode: F2, format: SS-b, facility: base, operands: [S1 out mem u8*L1, S2 in mem u8*L2]}
examples:
  - {insn: PACK, fields: {L1: 2, L2: 3}, in: [0xF1F2F3C4], out: [0x01234C]}
