name: LOAD POSITIVE
operation: load_positive
rule: >-
  The absolute value of the second operand is loaded. The most negative number overflows and stays as it is.
cc: {0: zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one, except: [LPGFR]}
restricted: []
instructions:
  LPR:   {opcode: 10, format: RR, facility: base, operands: [R1 out gr s32, R2 in gr s32]}
  LPGR:  {opcode: B900, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s64]}
  LPGFR: {opcode: B910, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s32], cc: [0, 2]}
examples:
  - {insn: LPR, in: [-5], out: [5], cc: 2}
  - {insn: LPGR, in: [0x8000000000000000], out: [0x8000000000000000], cc: 3}
