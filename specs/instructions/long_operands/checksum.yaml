name: CHECKSUM
operation: checksum
rule: >-
  The words of the second operand, the last filled with zeros, are added to the first with end-around carry.
recipe: checksum
resumes: cc-3
cc: {0: done, 3: stopped before the end}
allowances: [cpu-determined-amount, early-access, high-address-bits]
restricted: [constrained]
instructions:
  CKSM: {opcode: B241, format: RRE, facility: base, operands: [R1 inout gr x32, (R2) in mem x8*R2+1]}
examples:
  - {insn: CKSM, in: [2, 0xFFFFFFFF01], out: [0x01000002], cc: 0}
