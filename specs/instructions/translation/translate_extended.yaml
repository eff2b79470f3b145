name: TRANSLATE EXTENDED
operation: translate_extended
rule: >-
  Each byte is replaced by its entry in the table at R2, up to one that equals the test byte in register 0.
recipe: translate
resumes: cc-3
cc: {0: done, 1: test byte found, 3: stopped before the end}
allowances: [cpu-determined-amount, early-access, high-address-bits]
restricted: [constrained]
instructions:
  TRE: {opcode: B2A5, format: RRE, facility: base, operands: [(R1) inout mem x8*R1+1, (R2) in mem x8*?, GR0 in gr x8]}
examples:
  - {insn: TRE, in: [0x010002, 0xC1C2C3, 2], out: [0xC2C102], cc: 1, then: {r3: 1}}
