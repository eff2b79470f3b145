name: SET STORAGE KEY EXTENDED
operation: set_storage_key
rule: >-
  Bits 56-62 of R1 become the key of the block at R2. If M3 masks the reference or change bit, the old key goes in
  bits 48-55, the key is set only if other bits differ, and the condition code is set. With bit 3 of M3 it goes on
  to the end of the MiB, by absolute address.
privileged: true
system: true
recipe: key_setting
cc: {0: not set, 1: set, 2: set in part, 3: several blocks}
allowances: [partial-key]
restricted: [always]
instructions:
  SSKE: {opcode: B22B, format: RRF-c, facility: base, operands: [R1 inout gr x16, R2 inout gr x64, M3 in field u4]}
examples:
  - {insn: SSKE, in: [0x30, 0x50000, 0], out: [0x30, 0x50000]}
