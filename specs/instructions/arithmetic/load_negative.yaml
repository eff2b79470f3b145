name: LOAD NEGATIVE
operation: load_negative
rule: >-
  The negated absolute value of the second operand is loaded.
cc: {0: zero, 1: less than zero}
restricted: []
instructions:
  LNR:   {opcode: 11, format: RR, facility: base, operands: [R1 out gr s32, R2 in gr s32]}
  LNGR:  {opcode: B901, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s64]}
  LNGFR: {opcode: B911, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s32]}
examples:
  - {insn: LNR, in: [5], out: [-5], cc: 1}
  - {insn: LNGFR, in: [0x80000000], out: [0xFFFFFFFF80000000], cc: 1}
  - {insn: LNGR, in: [0], out: [0], cc: 0}
