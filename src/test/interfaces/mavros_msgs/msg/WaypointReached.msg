std_msgs/Header header
uint16 wp_seq
