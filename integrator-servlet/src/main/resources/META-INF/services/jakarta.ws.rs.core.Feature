org.qelos4j.servlet.QelosFeature
