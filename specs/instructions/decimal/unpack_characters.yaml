name: UNPACK ASCII and UNPACK UNICODE
operation: unpack_characters
rule: >-
  The rightmost digits of a 16-byte packed number become characters from 30 hex up. They are not checked.
cc: {0: plus, 1: minus, 3: sign invalid}
restricted: [constrained]
instructions:
  UNPKA: {opcode: EA, format: SS-a, facility: etf-2, operands: [S1 out mem u8*L1 longest=32, S2 in mem p128]}
  UNPKU: {opcode: E2, format: SS-a, facility: etf-2, operands: [S1 out mem u8*L1 longest=64 even, S2 in mem p128]}
examples:
  - {insn: UNPKA, fields: {L1: 2}, in: [0x12D], out: [0x303132], cc: 1}
