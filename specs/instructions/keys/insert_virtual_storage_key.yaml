name: INSERT VIRTUAL STORAGE KEY
operation: insert_virtual_storage_key
rule: >-
  The access-control and fetch-protection bits of the block at the virtual address in R2 go in bits 56-60 of R1,
  and zeros after them.
system: true
recipe: virtual_key
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT is off'}
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the extraction-authority control is off'}
restricted: [always]
instructions:
  IVSK: {opcode: B223, format: RRE, facility: base, operands: [R1 out gr x8, R2 in gr x64]}
examples:
  - {insn: IVSK, in: [0x20000], given: {psw: 0x0400000180000000, c1: 0x20}, out: [0]}
