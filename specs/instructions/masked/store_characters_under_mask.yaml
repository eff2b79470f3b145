name: STORE CHARACTERS UNDER MASK
operation: store_under_mask
rule: >-
  The bytes of the register that the mask selects are stored in consecutive bytes.
allowances: [idle-store]
restricted: []
instructions:
  STCM:  {opcode: BE, format: RS-b, facility: base, operands: [R1 in gr u32, M3 in field u4, S2 out mem u8*M3]}
  STCMY: {opcode: EB2D, format: RSY-b, facility: long-disp, operands: [R1 in gr u32, M3 in field u4, S2 out mem u8*M3]}
  STCMH: {opcode: EB2C, format: RSY-b, facility: zarch, operands: [R1 in gr u32@0, M3 in field u4, S2 out mem u8*M3],
          restricted: [prefetch]}
examples:
  - {insn: STCM, in: [0x12345678, 0b1011], out: [0x125678]}
