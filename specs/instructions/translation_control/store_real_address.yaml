name: STORE REAL ADDRESS
operation: store_real_address
rule: >-
  The second address is translated, whether DAT is on or not, and the real address is stored.
privileged: true
system: true
recipe: real_address
restricted: [always]
instructions:
  STRAG: {opcode: E502, format: SSE, facility: zarch, operands: [S1 out mem x64 aligned, S2 in address]}
examples:
  - {insn: STRAG, in: [0x1234], given: {c1: 0x40000},
     memory: {0x40000: 0000000000044000, 0x44008: 0000000000077000 0000000000000400}, out: [0x77234]}
