name: LOAD COMPLEMENT
operation: load_complement
rule: >-
  The second operand is negated. The most negative number overflows and stays as it is.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one, except: [LCGFR]}
restricted: []
instructions:
  LCR:   {opcode: 13, format: RR, facility: base, operands: [R1 out gr s32, R2 in gr s32]}
  LCGR:  {opcode: B903, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s64]}
  LCGFR: {opcode: B913, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s32], cc: [0, 1, 2]}
examples:
  - {insn: LCR, in: [5], out: [-5], cc: 1}
  - {insn: LCR, in: [0x80000000], out: [0x80000000], cc: 3}
  - {insn: LCGFR, in: [0x80000000], out: [0x80000000], cc: 2}
