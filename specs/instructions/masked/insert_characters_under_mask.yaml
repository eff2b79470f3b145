name: INSERT CHARACTERS UNDER MASK
operation: insert_under_mask
rule: >-
  Consecutive bytes from storage replace the bytes of the register that the mask selects. With a zero mask,
  one byte is still accessed.
cc: {0: inserted bits all zero or mask zero, 1: leftmost inserted bit one, 2: leftmost inserted bit zero but not all}
restricted: []
instructions:
  ICM:  {opcode: BF, format: RS-b, facility: base, operands: [R1 inout gr u32, M3 in field u4, S2 in mem u8*M3 always]}
  ICMY: {opcode: EB81, format: RSY-b, facility: long-disp,
         operands: [R1 inout gr u32, M3 in field u4, S2 in mem u8*M3 always]}
  ICMH: {opcode: EB80, format: RSY-b, facility: zarch,
         operands: [R1 inout gr u32@0, M3 in field u4, S2 in mem u8*M3 always]}
examples:
  - {insn: ICM, in: [0x11223344, 0b1010, 0xAABB], out: [0xAA22BB44], cc: 1}
  - {insn: ICM, in: [0xFFFFFFFF, 0b0011, 0x0080], out: [0xFFFF0080], cc: 2}
  - {insn: ICMH, in: [0x11223344, 0, 0], out: [0x11223344], cc: 0}
