name: COMPARE AND TRAP
operation: compare_and_trap
rule: >-
  The operands are compared, and the instruction traps if the mask has the bit for the result: 8 equal, 4 low,
  2 high. The condition code stays as it is.
exceptions:
  - {pic: 0x07, dxc: 0xFF, ending: completed, when: the mask selects the result of the comparison}
restricted: []
instructions:
  CRT:   {opcode: B972, format: RRF-c, facility: general-ext,
          operands: [R1 in gr s32, R2 in gr s32, M3 in field u4 reserved=0x1]}
  CGRT:  {opcode: B960, format: RRF-c, facility: general-ext,
          operands: [R1 in gr s64, R2 in gr s64, M3 in field u4 reserved=0x1]}
  CIT:   {opcode: EC72, format: RIE-a, facility: general-ext,
          operands: [R1 in gr s32, I2 in imm s16, M3 in field u4 reserved=0x1]}
  CGIT:  {opcode: EC70, format: RIE-a, facility: general-ext,
          operands: [R1 in gr s64, I2 in imm s16, M3 in field u4 reserved=0x1]}
  CLRT:  {opcode: B973, format: RRF-c, facility: general-ext,
          operands: [R1 in gr u32, R2 in gr u32, M3 in field u4 reserved=0x1]}
  CLGRT: {opcode: B961, format: RRF-c, facility: general-ext,
          operands: [R1 in gr u64, R2 in gr u64, M3 in field u4 reserved=0x1]}
  CLFIT: {opcode: EC73, format: RIE-a, facility: general-ext,
          operands: [R1 in gr u32, I2 in imm u16, M3 in field u4 reserved=0x1]}
  CLGIT: {opcode: EC71, format: RIE-a, facility: general-ext,
          operands: [R1 in gr u64, I2 in imm u16, M3 in field u4 reserved=0x1]}
  CLT:   {opcode: EB23, format: RSY-b, facility: misc-ext,
          operands: [R1 in gr u32, M3 in field u4 reserved=0x1, S2 in mem u32]}
  CLGT:  {opcode: EB2B, format: RSY-b, facility: misc-ext,
          operands: [R1 in gr u64, M3 in field u4 reserved=0x1, S2 in mem u64]}
examples:
  - {insn: CRT, in: [-1, 0, 4], then: {pic: 7, dxc: 0xFF, fpc: 0xFF00, ia: 0x20004}}
  - {insn: CLRT, in: [-1, 0, 4], then: {ia: 0x20004}}
  - {insn: CLT, in: [3, 8, 3], given: {c0: 0}, then: {pic: 7, dxc: 0xFF, fpc: 0}}
