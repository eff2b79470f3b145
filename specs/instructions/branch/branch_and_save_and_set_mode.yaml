name: BRANCH AND SAVE AND SET MODE
operation: branch_and_save_and_set_mode
rule: >-
  The link is that of BRANCH AND SAVE, with bit 63 one in the 64-bit mode. Unless R2 is zero, its register
  gives the target and the new mode: 64-bit if bit 63 is one, which is then taken as zero, else 31-bit if bit
  32 is one, else 24-bit.
changes: [addressing-mode]
restricted: [constrained]
instructions:
  BASSM: {opcode: 0C, format: RR, facility: base, operands: [R1 out gr u64, R2 in target modal]}
examples:
  - {insn: BASSM, given: {r4: 0xFFFFFFFF80021000}, out: [0x20003], then: {ia: 0x21000, psw: 0x0001000080000000}}
  - {insn: BASSM, mode: 24, given: {r2: 0, r4: 0x21001}, out: [0x20002], then: {ia: 0x21000, psw: 0x0001000180000000}}
