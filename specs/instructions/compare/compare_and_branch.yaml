name: COMPARE AND BRANCH
operation: compare_and_branch
rule: >-
  The operands are compared, and the branch is taken if the mask has the bit for the result: 8 equal, 4 low, 2
  high. The condition code stays as it is.
restricted: [constrained]
instructions:
  CRB:   {opcode: ECF6, format: RRS, facility: general-ext,
          operands: [R1 in gr s32, R2 in gr s32, M3 in field u4 reserved=0x1, S4 in target]}
  CRJ:   {opcode: EC76, format: RIE-b, facility: general-ext,
          operands: [R1 in gr s32, R2 in gr s32, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CIB:   {opcode: ECFE, format: RIS, facility: general-ext,
          operands: [R1 in gr s32, I2 in imm s8, M3 in field u4 reserved=0x1, S4 in target]}
  CIJ:   {opcode: EC7E, format: RIE-c, facility: general-ext,
          operands: [R1 in gr s32, I2 in imm s8, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CGRB:  {opcode: ECE4, format: RRS, facility: general-ext,
          operands: [R1 in gr s64, R2 in gr s64, M3 in field u4 reserved=0x1, S4 in target]}
  CGRJ:  {opcode: EC64, format: RIE-b, facility: general-ext,
          operands: [R1 in gr s64, R2 in gr s64, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CGIB:  {opcode: ECFC, format: RIS, facility: general-ext,
          operands: [R1 in gr s64, I2 in imm s8, M3 in field u4 reserved=0x1, S4 in target]}
  CGIJ:  {opcode: EC7C, format: RIE-c, facility: general-ext,
          operands: [R1 in gr s64, I2 in imm s8, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CLRB:  {opcode: ECF7, format: RRS, facility: general-ext,
          operands: [R1 in gr u32, R2 in gr u32, M3 in field u4 reserved=0x1, S4 in target]}
  CLRJ:  {opcode: EC77, format: RIE-b, facility: general-ext,
          operands: [R1 in gr u32, R2 in gr u32, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CLIB:  {opcode: ECFF, format: RIS, facility: general-ext,
          operands: [R1 in gr u32, I2 in imm u8, M3 in field u4 reserved=0x1, S4 in target]}
  CLIJ:  {opcode: EC7F, format: RIE-c, facility: general-ext,
          operands: [R1 in gr u32, I2 in imm u8, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CLGRB: {opcode: ECE5, format: RRS, facility: general-ext,
          operands: [R1 in gr u64, R2 in gr u64, M3 in field u4 reserved=0x1, S4 in target]}
  CLGRJ: {opcode: EC65, format: RIE-b, facility: general-ext,
          operands: [R1 in gr u64, R2 in gr u64, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
  CLGIB: {opcode: ECFD, format: RIS, facility: general-ext,
          operands: [R1 in gr u64, I2 in imm u8, M3 in field u4 reserved=0x1, S4 in target]}
  CLGIJ: {opcode: EC7D, format: RIE-c, facility: general-ext,
          operands: [R1 in gr u64, I2 in imm u8, M3 in field u4 reserved=0x1, RI4 in target], restricted: [backward]}
examples:
  - {insn: CRJ, in: [-1, 1, 4, 0x21000], then: {ia: 0x21000}}
  - {insn: CLRJ, in: [-1, 1, 4, 0x21000], then: {ia: 0x20006}}
  - {insn: CGIB, in: [-128, 0x80, 8, 0x21000], then: {ia: 0x21000}}
