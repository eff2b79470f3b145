name: TEST AND SET
operation: test_and_set
rule: >-
  The leftmost bit of the byte sets the condition code, and the byte becomes all ones.
cc: {0: leftmost bit zero, 1: leftmost bit one}
restricted: [constrained]
races: {two-cpus: test_and_set}
instructions:
  TS: {opcode: 93, format: SI, facility: base, operands: [S1 inout mem u8]}
examples:
  - {insn: TS, in: [0x7F], out: [0xFF], cc: 0}
  - {insn: TS, in: [0x80], out: [0xFF], cc: 1}
