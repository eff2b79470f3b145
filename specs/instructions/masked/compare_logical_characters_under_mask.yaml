name: COMPARE LOGICAL CHARACTERS UNDER MASK
operation: compare_under_mask
rule: >-
  The bytes of the register that the mask selects are compared, unsigned, with consecutive bytes in storage.
  With a zero mask, one byte is still accessed.
cc: {0: equal or mask zero, 1: first operand low, 2: first operand high}
restricted: []
instructions:
  CLM:  {opcode: BD, format: RS-b, facility: base, operands: [R1 in gr u32, M3 in field u4, S2 in mem u8*M3 always]}
  CLMY: {opcode: EB21, format: RSY-b, facility: long-disp,
         operands: [R1 in gr u32, M3 in field u4, S2 in mem u8*M3 always]}
  CLMH: {opcode: EB20, format: RSY-b, facility: zarch,
         operands: [R1 in gr u32@0, M3 in field u4, S2 in mem u8*M3 always]}
examples:
  - {insn: CLM, in: [0xF0BC5C7B, 0b1101, 0xF0BC7B], cc: 0}
  - {insn: CLM, in: [0x11223344, 0b0110, 0x2280], cc: 1}
