package org.rsense.rcl;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Native memory that is being filled, seen in two ways. The shim takes the pointer; numbers go
 * through the buffer, since each write through the pointer would be a call into native code.
 */
record Block(Pointer pointer, ByteBuffer bytes) {
  static Block of(Pointer pointer, long sizeBytes) {
    return new Block(pointer, pointer.getByteBuffer(0, sizeBytes).order(ByteOrder.nativeOrder()));
  }
}
