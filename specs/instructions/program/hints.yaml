name: PREFETCH DATA and the execution hints
operation: no_operation
rule: >-
  The instruction only advises the CPU. Nothing changes, and no access exception is recognized.
restricted: [constrained]
instructions:
  PFD:   {opcode: E336, format: RXY-b, facility: general-ext, operands: [M1 in field u4 only=1/2/6/7, S2 in address],
          restricted: [prefetch]}
  PFDRL: {opcode: C62, format: RIL-c, facility: general-ext, operands: [M1 in field u4 only=1/2/6/7, RI2 in address],
          restricted: [prefetch]}
  BPP:   {opcode: C7, format: SMI, facility: exec-hint,
          operands: [M1 in field u4 only=0/5/6/7/8/9/10/11/12/13/14/15, RI2 in address, S3 in address]}
  BPRP:  {opcode: C5, format: MII, facility: exec-hint,
          operands: [M1 in field u4 only=0/5/6/7/8/9/10/11/12/13/14/15, RI2 in address, RI3 in address]}
  NIAI:  {opcode: B2FA, format: IE, facility: exec-hint,
          operands: [I1 in field u4 reserved=0xC, I2 in field u4 reserved=0xC], restricted: []}
examples:
  - {insn: PFD, in: [2, 0x7F000000], then: {ia: 0x20006}}
